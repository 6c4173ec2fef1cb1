#!/usr/bin/env node
// The command's first file. From version 22.1 on, Node can keep the rest in its compiled form, which starts sooner.
import * as modules from "node:module";

(modules as { enableCompileCache?: () => unknown }).enableCompileCache?.();
require("./main.cjs");
