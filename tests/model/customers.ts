/** People whose names contain one another's and whose numbers end alike, as each writes theirs. */
export const PEOPLE = [
  { name: 'Martin', phones: ['611 222 333', '+34 611222333', '0034 611 22 23 33'] },
  { name: 'Martina', phones: ['+33 6 11 22 23 33'] },
  { name: 'Martina Ruiz', phones: ['+1 212 555 0142'] },
  { name: 'Marti', phones: ['+1 312 555 0142', '+1 (312) 555-0142'] },
];

let secrets = 0;

export const newSecret = () => `secret${++secrets}x`;
