# Runs a Maven that is new enough for Tycho. Sourced by ./build.

MAVEN_VERSION=3.9.16

# Sets $mvn. An older Maven fetches the newer one itself, so the user's mirror settings hold.
find_maven() {
  command -v mvn >/dev/null || fail "Maven is missing. On Debian or Ubuntu: sudo apt-get install maven"
  cache="${XDG_CACHE_HOME:-$HOME/.cache}/loopwright"
  mvn="$cache/apache-maven-$MAVEN_VERSION/bin/mvn"
  [ ! -x "$mvn" ] || return 0
  if (cd / && mvn -B --version) | grep -q 'Apache Maven 3\.9\.'; then
    mvn=mvn
    return 0
  fi
  echo "Fetching Maven $MAVEN_VERSION ..." >&2
  mkdir -p "$cache"
  download=$(mktemp -d "$cache/download.XXXXXX")
  (cd "$download" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy -DoutputDirectory=. \
    "-Dartifact=org.apache.maven:apache-maven:$MAVEN_VERSION:tar.gz:bin" >&2 && tar xzf ./*.tar.gz)
  mv "$download/apache-maven-$MAVEN_VERSION" "$cache/"
  rm -r "$download"
}

maven() {
  [ -n "${mvn:-}" ] || find_maven
  "$mvn" -B --no-transfer-progress -Dtycho.localArtifacts=ignore "$@"
}
