import { z } from 'zod';
import { PERSON_ROLES, ROLES } from '@/lib/domain/roles';
import * as field from './fields';
import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from './limits';

export const username = z
  .string()
  .trim()
  .toLowerCase()
  .normalize('NFC')
  .regex(/^[\p{L}\p{N}._@-]{2,60}$/u, 'Use 2 to 60 letters, digits, dots, hyphens, _ or @');

export const password = z.string().min(MIN_PASSWORD_LENGTH).max(MAX_PASSWORD_LENGTH);

export const personDto = z
  .object({
    id: z.string(),
    username: z.string(),
    name: z.string(),
    role: z.enum(ROLES),
    needsPassword: z
      .boolean()
      .describe(
        'They cannot get in here until a new password is set, because someone who does not manage this location may know the current one.',
      ),
  })
  .meta({ id: 'Person' });
export type PersonDto = z.infer<typeof personDto>;

export const personList = z.object({ people: z.array(personDto) });

export const newPerson = z.object({
  username,
  name: field.optionalName,
  password: password
    .optional()
    .describe('The owner leaves it out to add someone who works at another location.'),
  role: z.enum(PERSON_ROLES),
});
export type NewPerson = z.infer<typeof newPerson>;

export const personEdit = z.strictObject({ role: z.enum(PERSON_ROLES), password }).partial();
export type PersonEdit = z.infer<typeof personEdit>;

export const credentials = z.object({
  username: field.text(200).toLowerCase().normalize('NFC'),
  password: z.string().max(MAX_PASSWORD_LENGTH),
});
export type Credentials = z.infer<typeof credentials>;

export const passwordChange = z.object({
  currentPassword: z.string().max(MAX_PASSWORD_LENGTH),
  newPassword: password,
});
export type PasswordChange = z.infer<typeof passwordChange>;

export const accountDto = z.object({
  id: z.string(),
  username: z.string(),
  name: z.string(),
  isOwner: z.boolean(),
});
export type AccountDto = z.infer<typeof accountDto>;
