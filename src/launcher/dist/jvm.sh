# shellcheck shell=sh
# Which Java the scripts beside this one use. They set $home first.
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! command -v "$java" >/dev/null; then
  echo "There is no $java. Install a JDK 17 or later, and put it on the PATH or in JAVA_HOME." >&2
  exit 1
fi

# What `prepare` stores serves only one build of Java, and these jars in this place.
# shellcheck disable=SC2012,SC2034,SC2154
prepared=$home/prepared/$(LC_ALL=C ls -iL "$(command -v "$java")" "$home/launcher.jar" | cksum | tr ' ' -).jsa
