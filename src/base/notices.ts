/** The licences of the code beside it, in the app and in an exported site. */
export const NOTICES = 'NOTICES.txt';
