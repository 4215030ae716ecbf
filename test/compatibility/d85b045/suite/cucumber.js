const { profiles } = require('multibound/cucumber');

module.exports = profiles({ paths: ['features'], require: ['features/*.js'], format: ['summary'] });
