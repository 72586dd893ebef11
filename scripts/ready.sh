#!/bin/sh
# Makes a clone runnable. Installing builds too, through the "prepare" script.
set -e
if [ -x node_modules/.bin/jest ]; then npm run --silent build; else npm ci --include=dev; fi
