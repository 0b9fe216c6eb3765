import { inspect, parseArgs } from 'node:util';
import { readSettings } from '@/lib/server/platform/settings';
import type { Site } from '@/lib/server/platform/site';
import { messageOf, StartupError } from '@/lib/server/platform/startup-error';
import { backup, printNewPassword, restore } from './data-commands';
import { packageRoot, packageVersion } from './package-info';
import { serve } from './serve';

const HELP = `Usage: ticketrail [command]

  (no command)               Serve the order board.
  backup [file or folder]    Save the whole installation to one file, even while serving.
  restore <file>             Check a backup, then replace the installation with it.
  reset-password [username]  Print a new password for the owner, or for this person.

  --help                     Show this text.
  --version                  Show the version.

Settings are environment variables, such as PORT, DATA_DIR and DATABASE_URL.
${packageRoot}docs/deployment.md lists them all.`;

const COMMANDS = new Map<string, (site: Site, argument?: string) => Promise<void>>([
  ['backup', backup],
  ['restore', restore],
  ['reset-password', printNewPassword],
]);

function readArguments() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean', short: 'v' },
        dev: { type: 'boolean', default: false },
      },
    });
  } catch (error) {
    throw new StartupError(`${messageOf(error).split('. ')[0]}: see ticketrail --help.`);
  }
}

async function main(): Promise<void> {
  const { values, positionals } = readArguments();
  const [name, argument, surplus] = positionals;
  if (values.help) return console.log(HELP);
  if (values.version) return console.log(packageVersion());
  const site = { settings: readSettings(process.env), packageRoot };
  if (name === undefined) return serve(site, values.dev);
  const command = COMMANDS.get(name);
  if (!command) throw new StartupError(`There is no command "${name}": see ticketrail --help.`);
  if (surplus) throw new StartupError(`"${surplus}" is one word too many: see ticketrail --help.`);
  return command(site, argument);
}

/** A missing folder or a full disk is for the user to mend, and needs no stack trace. */
function isExpected(error: unknown): boolean {
  return (
    error instanceof StartupError ||
    (error instanceof Error && ('syscall' in error || error.name === 'SqliteError'))
  );
}

await main().catch((error: unknown) => {
  process.stderr.write(`${isExpected(error) ? messageOf(error) : inspect(error)}\n`);
  process.exit(1);
});
