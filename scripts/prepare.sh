#!/bin/sh
# The full build, which npm runs on installing a checkout and before packing one.
set -e

# For `npm install -g GIT-URL`, npm clones the repository and runs `npm install` there, but leaves
# -g on. So the build's tools are missing, and the package's global folder has become a link to a
# clone that is about to be deleted.
if [ ! -x node_modules/.bin/tsx ]; then
  npm ci --global=false --location=project --prefix . --include=dev --ignore-scripts
fi
if [ -n "$_PACOTE_NO_PREPARE_" ]; then
  installed=$(npm root --global)/$npm_package_name
  if [ -L "$installed" ] && [ "$installed" -ef . ]; then rm "$installed" && mkdir "$installed"; fi
fi

node_modules/.bin/tsx scripts/build.ts --full
