#!/bin/sh
# Submits the campaign. Arguments go to sbatch, as in: sh submit.sh --partition=long
# Submitting it again does only the runs that have not finished.
set -eu
CDPATH='' cd -- "$(dirname -- "$0")"
mkdir -p logs
# sbatch expands % in a log's path, so those in this folder's name are doubled.
logs=$(pwd | sed 's/%/%%/g')/logs

# Slurm refuses --mem beside --mem-per-cpu or --mem-per-gpu, so then the scripts' line gives way.
other_memory=${SBATCH_MEM_PER_CPU:-}${SBATCH_MEM_PER_GPU:-}
for option; do
  shift
  case $option in
    --mem-per-*) other_memory=yes ;;
    -Q | --quiet) continue ;; # It would hide the job's number.
  esac
  set -- "$@" "$option"
done

shards=$(sed "${other_memory:+/^#SBATCH --mem=/d}" shards.sbatch |
  sbatch --parsable --output="$logs/shard-%a.log" "$@")
case $shards in
  [0-9]*) shards=${shards%%;*} ;;
  *) # Nothing was submitted, as with --test-only or --help.
    [ -z "$shards" ] || printf '%s\n' "$shards"
    exit 0
    ;;
esac
echo "Submitted the shards as job $shards."

# The report gets only the options that say where, and for whom, a job runs.
is_value=
for option; do
  shift
  if [ -n "$is_value" ]; then
    is_value=
  else
    case ${option%%=*} in
      -[ACMpqwx]) is_value=yes ;;
      -[ACMpqwx]?* | -W | --wait) ;;
      --acco* | --cluster* | --comm* | --cons* | --exclude | --export | --mail-* | --mem | \
        --nodel* | --part* | --qos | --res* | --wckey)
        [ "$option" != "${option%%=*}" ] || is_value=yes
        ;;
      *) continue ;;
    esac
  fi
  set -- "$@" "$option"
done
unset SBATCH_ARRAY_INX SBATCH_TIMELIMIT SBATCH_MEM_PER_CPU SBATCH_MEM_PER_GPU

# afterany: a shard that failed or ran out of time must not hold back the report.
report=$(sed "${other_memory:+s/^#SBATCH --mem=/#SBATCH --mem-per-cpu=/}" report.sbatch |
  sbatch --parsable --output="$logs/report.log" --dependency="afterany:$shards" "$@")
echo "Submitted the report as job ${report%%;*}."
