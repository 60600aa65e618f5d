#!/bin/sh
# Runs Maven 3.9, which Tycho needs. An older Maven is used once, to fetch it into .mvn/maven.
set -eu
version=3.9.16
root=$(cd "$(dirname "$0")" && pwd)
own="$root/.mvn/maven/apache-maven-$version"

if [ ! -x "$own/bin/mvn" ]; then
  if ! command -v mvn >/dev/null 2>&1; then
    echo "mvnw: Maven is not installed. Install Maven 3.6 or newer and run this again." >&2
    exit 1
  fi
  # Asked outside the project, whose extensions an older Maven cannot load.
  if (cd / && mvn -B --version 2>/dev/null) | grep -q 'Apache Maven 3\.9\.'; then
    exec mvn "$@"
  fi
  echo "mvnw: fetching Maven $version" >&2
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  (cd "$scratch" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >&2)
  mkdir -p "$root/.mvn/maven"
  unpacked=$(mktemp -d "$root/.mvn/maven/unpack.XXXXXX")
  tar -xzf "$scratch"/apache-maven-*.tar.gz -C "$unpacked"
  [ -d "$own" ] || mv "$unpacked/apache-maven-$version" "$own"
  rm -rf "$unpacked" "$scratch"
fi
exec "$own/bin/mvn" "$@"
