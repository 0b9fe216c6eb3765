import { resolve } from 'node:path';
import { z } from 'zod';
import { StartupError } from './startup-error';

const environment = z.object({
  PORT: z.coerce
    .number('a port number, such as 3000')
    .refine(
      (port) => Number.isInteger(port) && port >= 0 && port < 65536,
      'a port number, such as 3000',
    )
    .default(3000),
  HOST: z.string().optional(),
  DATA_DIR: z.string().default('data'),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(?:ql)?:\/\//, 'a postgresql:// URL, or leave it unset to use SQLite')
    .optional(),
  BACKUP_COPY_DIR: z
    .string()
    .transform((folder) => resolve(folder))
    .optional(),
  AUTOMATIC_BACKUPS: z.stringbool('true or false').default(true),
  SETUP_TOKEN: z.string().optional(),
  APP_SECRET: z.string().optional(),
  PUBLIC_URL: z
    .url({ protocol: /^https?$/, error: 'an address such as https://orders.example.com' })
    .transform((url) => url.replace(/\/+$/, ''))
    .optional(),
  MAP_TILE_URL: z
    .string()
    .regex(
      /^(?:off|https?:\/\/(?=.*{z})(?=.*{x})(?=.*{-?y}).+)$/,
      'a template with {z}, {x} and {y}, or to off',
    )
    .default('https://tile.openstreetmap.org/{z}/{x}/{y}.png'),
  MAP_ATTRIBUTION: z.string().optional(),
  GEOCODER_URL: z
    .url({ protocol: /^https?$/, error: 'the address of a Nominatim server' })
    .optional(),
  ROUTING_URL: z
    .url({ protocol: /^https?$/, error: 'the address of an OSRM or Valhalla server' })
    .optional(),
  ROUTING_KIND: z.enum(['osrm', 'valhalla'], 'osrm or valhalla').default('osrm'),
  ROUTING_VEHICLE: z
    .enum(['auto', 'motor_scooter', 'bicycle'], 'auto, motor_scooter or bicycle')
    .default('auto'),
  ALLOW_PRIVATE_ADDRESSES: z.stringbool('true or false').default(false),
  TRUST_PROXY: z.stringbool('true or false').default(false),
  METRICS_TOKEN: z.string().optional(),
  LOG_LEVEL: z
    .enum(['debug', 'info', 'warn', 'error', 'silent'], 'debug, info, warn, error or silent')
    .default('info'),
});
export type Settings = z.infer<typeof environment>;

export function readSettings(env: Record<string, string | undefined>): Settings {
  const given = Object.entries(env).filter(([, value]) => value?.trim());
  const { data, error } = environment.safeParse(Object.fromEntries(given));
  if (data) return { ...data, DATA_DIR: resolve(data.DATA_DIR) };
  const [issue] = error.issues;
  throw new StartupError(`Set ${issue?.path.join()} to ${issue?.message}.`);
}
