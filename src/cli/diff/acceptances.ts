// The known breaks that the configuration lets pass.

import { resolve } from 'node:path';
import type { Change } from '../../diff/change.ts';
import { UserError } from '../../library/user-error.ts';
import type { Config } from '../../project/config-schema.ts';
import { CONFIG_FILE } from '../../project/plan.ts';
import { exists } from '../../read/disk/disk.ts';
import { progress } from '../process/terminal.ts';

type Acceptance = NonNullable<Config['acceptedBreaks']>[number];

export class Acceptances {
  private readonly all: Acceptance[];
  private readonly used = new Set<Acceptance>();
  private readonly libraries = new Set<string>();

  constructor(all: Acceptance[]) {
    this.all = all;
  }

  /** From the named configuration, or else this folder's. */
  static async read(config: string | undefined): Promise<Acceptances> {
    const file = resolve(config ?? CONFIG_FILE);
    if (!exists(file)) return new Acceptances([]);
    const { readConfig } = await import('../../project/config.ts');
    try {
      return new Acceptances(readConfig(file).acceptedBreaks ?? []);
    } catch (error) {
      // Nothing else of a configuration that was not named is used, so its faults stop nothing.
      if (config || !(error instanceof UserError)) throw error;
      progress.warn(`No break is accepted, since the configuration has a fault: ${error.message}`);
      return new Acceptances([]);
    }
  }

  apply(changes: Change[], library: string): Change[] {
    this.libraries.add(library);
    return changes.map((change) => {
      const found = this.all.find(
        (one) => one.name === change.name && (one.library ?? library) === library,
      );
      if (!found || !(change.breaking || change.unproven)) return change;
      this.used.add(found);
      return { ...change, accepted: found.reason };
    });
  }

  /** Each would hide the next break of its name. Those for other packages were not tried. */
  stale(): Acceptance[] {
    return this.all.filter(
      (one) => !this.used.has(one) && (!one.library || this.libraries.has(one.library)),
    );
  }
}
