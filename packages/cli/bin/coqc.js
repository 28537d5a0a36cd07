#!/usr/bin/env node
import "../dist/coqc.js";
