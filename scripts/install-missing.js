// Runs `npm ci` in a folder, this one by default, whose node_modules is incomplete or older than
// its lockfile.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';

const [folder] = process.argv.slice(2);
if (folder) process.chdir(folder);

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const isComplete = Object.keys({ ...dependencies, ...devDependencies }).every((name) =>
  existsSync(`node_modules/${name}`),
);

// `npm install` writes the two files moments apart, in either order.
if (
  !isComplete ||
  changedAt('node_modules/.package-lock.json') + 5000 < changedAt('package-lock.json')
) {
  console.log(`Installing dependencies${folder ? ` in ${folder}` : ''}…`);
  // Engine warnings are noise: the scripts run on the Node that the root's install brings.
  // Packages in another folder need no install script.
  const flags = `--include=dev --no-audit --no-fund --loglevel=error${folder ? ' --ignore-scripts' : ''}`;
  execSync(`npm ci ${flags}`, { stdio: 'inherit' });
}
