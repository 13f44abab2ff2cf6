# Sums up Surefire's XML reports: each reason for which tests were skipped, with their classes, and then the counts.

function attribute(name,    value) {
    if (!match($0, " " name "=\"[^\"]*\"")) return ""
    value = substr($0, RSTART + length(name) + 3, RLENGTH - length(name) - 4)
    gsub(/&apos;/, "'", value)
    gsub(/&quot;/, "\"", value)
    return value
}

/^  <testcase / {
    total++
    class = attribute("classname")
    sub(/.*\./, "", class)
}

/^    <(failure|error)[ >]/ { failed++ }

/^    <skipped/ {
    skipped++
    reason = attribute("message")
    if (reason == "") reason = $0
    sub(/.*(Assumption failed|TestAbortedException): |.*==&gt; /, "", reason)
    if (!((reason, class) in seen)) classes[reason] = classes[reason] " " class
    seen[reason, class] = 1
    count[reason]++
}

END {
    for (reason in count) printf "Skipped %d: %s\n   in%s\n", count[reason], reason, classes[reason]
    printf "%d passed, %d failed, %d skipped\n", total - failed - skipped, failed, skipped
}
