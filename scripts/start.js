const { installAndBuild } = require('./lib/install');
const { npmRun } = require('./lib/shell');

installAndBuild();
npmRun('test:unit');
npmRun('test:api');
