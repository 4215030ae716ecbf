const { profiles } = require('multibound/cucumber');

module.exports = profiles({ format: ['summary'] });
