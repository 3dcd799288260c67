#!/bin/sh
# Builds kata and installs it for one user. Run it again to upgrade.
set -eu

usage() {
  cat <<'TEXT'
Usage: ./install.sh [--prefix DIR] [--uninstall]

  --prefix DIR   install DIR/bin/kata and DIR/lib/kata (default: ~/.local)
  --uninstall    remove those two; your katas, progress and packs stay
TEXT
}

fail() {
  printf 'install.sh: %s\n' "$1" >&2
  exit "${2:-2}"
}

quoted() {
  printf "'%s'" "$(printf '%s' "$1" | sed "s/'/'\\\\''/g")"
}

prefix=${HOME:-}/.local
uninstall=false
while [ $# -gt 0 ]; do
  case $1 in
    --prefix) [ $# -gt 1 ] || fail "--prefix needs a folder."; prefix=$2; shift ;;
    --prefix=*) prefix=${1#--prefix=} ;;
    --uninstall) uninstall=true ;;
    -h | --help) usage; exit 0 ;;
    *) fail "There is no option $1. For help: ./install.sh --help" ;;
  esac
  shift
done
case $prefix in
  '') fail "--prefix needs a folder." ;;
  /*) ;;
  \~/*) prefix=$HOME/${prefix#??} ;;
  *) prefix=$PWD/$prefix ;;
esac
prefix=${prefix%/}
home=$prefix/lib/kata
command=$prefix/bin/kata

if [ -e "$home" ] && [ ! -f "$home/lib/kata-cli.jar" ]; then
  fail "$home is not an installation of kata. Move it, or choose another --prefix."
fi
if [ -e "$command" ] && [ "$(readlink "$command" || true)" != ../lib/kata/bin/kata ]; then
  fail "$command is another program. Move it, or choose another --prefix."
fi

if $uninstall; then
  [ -e "$home" ] || [ -h "$command" ] || { echo "kata is not installed under $prefix."; exit 0; }
  rm -rf "$command" "$home"
  echo "Removed kata from $prefix. Your katas, progress and packs were not touched."
  exit 0
fi

get_jdk="Install a JDK, version 17 or later: 'sudo apt install default-jdk', 'brew install openjdk' or https://adoptium.net."
if [ -n "${JAVA_HOME:-}" ]; then
  javac=$JAVA_HOME/bin/javac
  [ -x "$javac" ] || fail "JAVA_HOME is $JAVA_HOME, which has no compiler. Unset it or point it at a JDK. $get_jdk"
else
  javac=$(command -v javac) || fail "No Java compiler was found. $get_jdk"
fi
version=$("$javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
[ "${version:-0}" -ge 17 ] || fail "$javac is older than Java 17, or does not run. $get_jdk"
command -v mvn >/dev/null ||
  fail "Maven was not found. Install it: 'sudo apt install maven', 'brew install maven' or https://maven.apache.org."
{ mkdir -p "$prefix/bin" "$prefix/lib" && [ -w "$prefix/bin" ] && [ -w "$prefix/lib" ]; } 2>/dev/null ||
  fail "Cannot write to $prefix. Choose a folder of your own with --prefix."

checkout=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
scratch=$(mktemp -d)
staged=$prefix/lib/.kata-new
trap 'rm -rf "$scratch" "$staged"' EXIT
trap 'exit 130' INT TERM

echo "Building kata. The first build downloads its libraries, and takes a few minutes."
rm -rf "$checkout/cli/target/kata/lib" "$checkout"/cli/target/release
# Java can name files with accents only under a UTF-8 locale.
if ! (cd "$checkout" && LC_ALL=C.UTF-8 mvn -B -q -Dquick -Dmaven.test.skip=true package) >"$scratch/build.log" 2>&1; then
  tail -n 30 "$scratch/build.log" >&2
  fail "The build failed, and nothing was installed. If it could not download a library, check your network." 3
fi

rm -rf "$staged"
mkdir "$staged"
tar -xzf "$checkout"/cli/target/release/kata-*.tar.gz -C "$staged" --strip-components 1 --no-same-owner
rm -rf "$home"
mv "$staged" "$home"
ln -sfn ../lib/kata/bin/kata "$command"

echo "Tuning it to your JDK."
"$command" doctor --archives >"$scratch/doctor.log" 2>&1 || true

printf '\nTrying it out in a temporary folder. This kata is meant to fail until you fix it:\n\n'
mkdir "$scratch/try"
status=0
(cd "$scratch/try" && echo '$ kata start stack-leak && kata check' && "$command" start stack-leak >/dev/null && "$command" check) || status=$?
if [ $status -ne 1 ]; then
  cat "$scratch/doctor.log" >&2
  fail "kata is installed, but could not grade a kata. The lines above say why." 3
fi

printf '\nkata is installed as %s.\n' "$command"
case :$PATH: in
  *:"$prefix/bin":*) ;;
  *)
    printf '\nThat folder is not on your PATH. Run this line, and add it to your ~/.bashrc or ~/.zshrc:\n\n'
    # shellcheck disable=SC2016 # $PATH is for the reader's shell.
    printf '  export PATH=%s:"$PATH"\n' "$(quoted "$prefix/bin")"
    ;;
esac
cat <<'TEXT'

Then, in a new folder for your work:

  kata start stack-leak    write a kata
  kata check               grade it
  kata                     or pick katas, and check on every save
TEXT
