const COUNT = 100_000;
const numbered = (item, separator) => Array.from({ length: COUNT }, (_, index) => item(index)).join(separator);

/** Flat text that makes a tree 100,000 deep or wide, with how often the name `a` is used in it. */
export const longInputs = {
  sum: [`a${'+a'.repeat(COUNT)}`, COUNT + 1],
  members: [`a${'.b'.repeat(COUNT)}`, 1],
  calls: [`a${'(a)'.repeat(COUNT)}`, COUNT + 1],
  'one optional chain': [`a?.b${'.b'.repeat(COUNT)}`, 1],
  'optional chains': [`a${'?.b'.repeat(COUNT)}`, 1],
  tags: [`a${'``'.repeat(COUNT)}`, 1],
  'else if': [`${'if(a);else '.repeat(COUNT)};`, COUNT],
  statements: ['a;'.repeat(COUNT), COUNT],
  elements: [`[${'a,'.repeat(COUNT)}]`, COUNT],
  substitutions: [`\`${'${a}'.repeat(COUNT)}\``, COUNT],
  declarations: [`var ${numbered((index) => `b${index}=a`, ',')}`, COUNT],
};
