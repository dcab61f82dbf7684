# Sourced by the scripts beside it: builds the tools module, and sets $root and $classpath.
root=$(cd "$(dirname "$0")/.." && pwd)
(cd "$root" && mvn -B -q -Dquick -Dmaven.test.skip -Ptools -pl tools -am package >&2)
classpath=$root/tools/target/quick/classes:$(cat "$root/tools/target/classpath.txt")
