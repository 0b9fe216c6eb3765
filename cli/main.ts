import { parseArgs } from 'node:util';
import { resetPassword } from '@/lib/server/auth/reset-password';
import { openApp } from '@/lib/server/open-app';
import { isRefusal } from '@/lib/server/refusal';
import { readSettings } from '@/lib/server/settings';
import { messageOf, StartupError } from '@/lib/server/startup-error';
import { packageRoot, packageVersion } from './package-info';
import { serve } from './serve';

const HELP = `Usage: ticketrail [command]

  (no command)               Serve the order board.
  reset-password [username]  Print a new password for the owner, or for this person.

  --help                     Show this text.
  --version                  Show the version.

Settings are environment variables, such as PORT, DATA_DIR and DATABASE_URL.
docs/deployment.md lists them all.`;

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

async function printNewPassword(username?: string): Promise<void> {
  const app = await openApp(readSettings(process.env), { packageRoot });
  const outcome = await resetPassword(app, username).finally(app.close);
  if (isRefusal(outcome)) throw new StartupError(outcome.detail);
  console.log(`Username: ${outcome.username}\nPassword: ${outcome.password}`);
  console.log('Sign in with these, then choose your own password from the account menu.');
}

async function main(): Promise<void> {
  const { values, positionals } = readArguments();
  const [command, argument] = positionals;
  if (values.help) return console.log(HELP);
  if (values.version) return console.log(packageVersion());
  if (command === undefined) return serve(readSettings(process.env), values.dev);
  if (command === 'reset-password') return printNewPassword(argument);
  throw new StartupError(`There is no command "${command}": see ticketrail --help.`);
}

await main().catch((error: unknown) => {
  console.error(error instanceof StartupError ? error.message : error);
  process.exit(1);
});
