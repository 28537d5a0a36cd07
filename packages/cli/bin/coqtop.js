#!/usr/bin/env node
import "../dist/coqtop.js";
