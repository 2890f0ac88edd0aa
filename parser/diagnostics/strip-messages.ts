/** What only `stripTypes` refuses, by code: valid TypeScript that has no JavaScript of the same shape. */
export const stripMessages = {
  'unerasable-enum': "An enum cannot be erased; write an object with 'as const' instead",
  'unerasable-namespace': 'A namespace with values cannot be erased; write a module or an object instead',
  'unerasable-parameter-property':
    'A parameter property cannot be erased; declare a field, and assign it in the constructor',
  'unerasable-import': "'import =' cannot be erased; write 'import … from' or a 'const' instead",
  'unerasable-export': "'export =' cannot be erased; write 'export default' or 'module.exports =' instead",
  'unerasable-decorator':
    'A decorator of a parameter, or of a declared or abstract field, cannot be erased; call it after the class instead',
  'unerasable-assertion':
    "This assertion cannot be erased, as the code would then be grouped in another way; put it in parentheses, as in '(a as T)'",
} as const;

export type StripCode = keyof typeof stripMessages;
