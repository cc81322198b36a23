#!/bin/sh
# Gradescope runs this once, when it builds the autograder. Nothing is downloaded.
set -e
cd "${AUTOGRADER_ROOT:-/autograder}/source"
chmod +x nerode
# A binary that does not fit the image fails here, and not on a student's submission.
./nerode --version
