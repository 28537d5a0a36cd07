#!/usr/bin/env node
import "../dist/bantam.js";
