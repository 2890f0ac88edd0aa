const tryEverySubPath = require('./scenario.cjs');

console.log(
  tryEverySubPath({
    escarp: require('escarp'),
    acorn: require('escarp/acorn'),
    estree: require('escarp/estree'),
    babel: require('escarp/babel'),
    babel8: require('escarp/babel8'),
    eslint: require('escarp/eslint'),
    typescript: require('escarp/typescript'),
  }),
);
