const tryEverySubPath = require('./scenario.cjs');

console.log(
  tryEverySubPath({
    escarp: require('escarp'),
    estree: require('escarp/estree'),
    babel: require('escarp/babel'),
    eslint: require('escarp/eslint'),
    typescript: require('escarp/typescript'),
  }),
);
