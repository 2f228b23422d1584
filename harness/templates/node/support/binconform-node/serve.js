/* eslint-disable */
// The code is in node_modules/, where no formatter or linter of your project looks.
// prettier-ignore
module.exports = require('./node_modules/skeleton');
