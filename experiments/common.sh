# shellcheck shell=bash disable=SC2034
# What the scripts `network` and `run` share.

root=$(cd "$(dirname "$0")/.." && pwd)
data=${SARIG_DATA:?name the folder of treebanks, as docs/accuracy.md describes}
sarig=${SARIG:-$root/sarig}
network_work=${WORK:-$root/target/network}
shard_words=90000
mkdir -p "$network_work"

# once FILE COMMAND...: stores the command's output, unless an earlier run has.
once() {
  local file=$1
  shift
  [ -e "$file" ] || { "$@" >"$file.partial" && mv "$file.partial" "$file"; }
}

# Prints the path of a Hebrew scheme's training set. No scheme sees another's treebank.
training_set() {
  if [ "$1" = iahlt ]; then
    once "$network_work/iahlt.conllu" "$root/experiments/uniform_iahlt.py" "$data"/he-{iahlt,everyday}/train.conllu &&
      echo "$network_work/iahlt.conllu"
  else
    echo "$data/he-$1/train.conllu"
  fi
}

# labels store|restore SCHEME: packs labelled text into experiments/labels, or unpacks it from there.
labels() {
  once "$network_work/text.txt" "$root/experiments/choose_text.py" "$data/he-raw" 3400000
  PYTHONPATH=$root/distil/src "$root/experiments/labels.py" "$1" "$network_work/text.txt" $shard_words \
    "$network_work/labelled/$2" "$root/experiments/labels/$2"
}

# Prints the name of a scheme's bundled network.
network_of() {
  if [ "$1" = iahlt ]; then echo open; else echo "$1"; fi
}
