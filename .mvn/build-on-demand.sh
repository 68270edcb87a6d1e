# Sourced by the launchers of this checkout, which have set $root.
#
#   build_on_demand MODULE PRODUCT [MAVEN_OPTION...]
#
# packages MODULE unless the file PRODUCT is newer than its sources. Output goes to standard error.

build_on_demand() {
  top=$1
  product=$2
  shift 2
  stamp=$root/$top/target/launcher.stamp
  lock=$root/cli/target/launcher.lock
  is_current || build "$@" </dev/null >&2
}

# Folders are compared too, which notices a deleted file.
is_current() (
  [ -f "$product" ] && [ -f "$stamp" ] || exit 1
  cd "$root"
  set -- pom.xml .mvn
  for module in api core backend-* javasmt testsuite cli "$top"; do
    set -- "$@" "$module/pom.xml" "$module/src/main"
  done
  [ -z "$(find "$@" -newer "$stamp" 2>/dev/null | head -n 1)" ]
)

# The lock is a symbolic link to its owner's process id, since making one is atomic everywhere.
acquire_lock() {
  until ln -s "$$" "$lock" 2>/dev/null; do
    if [ ! -w "${lock%/*}" ]; then
      echo "concord: cannot build, because ${lock%/*} is not writable"
      exit 2
    fi
    sleep 1
    owner=$(readlink "$lock") || continue
    if ! kill -0 "$owner" 2>/dev/null && [ "$(readlink "$lock")" = "$owner" ]; then
      rm -f "$lock"
    fi
  done
  trap 'rm -f "$lock"' EXIT
  trap 'exit 130' HUP INT TERM
}

build() (
  if ! command -v mvn >/dev/null; then
    echo "concord: building needs Maven (mvn) and a JDK, 17 or newer"
    exit 2
  fi
  mkdir -p "${lock%/*}" "${stamp%/*}" || exit 2
  acquire_lock
  if is_current; then
    exit 0
  fi
  echo "concord: building (the first build also downloads the solvers)"
  rm -f "$stamp"
  # Dated before the build, so that an edit made during it is seen next time.
  touch "$stamp.new"
  cd "$root"
  if ! mvn -B -q -pl "$top" -am -Dmaven.test.skip=true "$@" package; then
    echo "concord: the build failed"
    exit 2
  fi
  mv "$stamp.new" "$stamp"
)
