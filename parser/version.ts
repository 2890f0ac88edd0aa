/** The version of this package. A test keeps it equal to the one in `package.json`. */
export const version: string = '0.2.0';
