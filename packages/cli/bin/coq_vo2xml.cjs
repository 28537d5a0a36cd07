#!/usr/bin/env node
require("../dist/launch.cjs").launch("coq_vo2xml");
