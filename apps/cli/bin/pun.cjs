#!/usr/bin/env node
// pnpm links a workspace's commands before anything is built, and warns if the file is missing. So `bin` names this one.
require("../dist/pun.cjs");
