# shellcheck shell=bash
# What the scripts `consumer` and `release` share.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export MAVEN_OPTS=${MAVEN_OPTS:--XX:TieredStopAtLevel=1}

fail() {
  echo "$*" >&2
  exit 1
}

# Runs each named function in a shell of its own.
run_checks() {
  local check started
  for check; do
    started=$SECONDS
    ("$check")
    echo "$check: passed in $((SECONDS - started)) s"
  done
}
