package conformance

import (
	"iter"
	"strings"
)

// maxComparisons bounds the search for similar names in one description, which
// would otherwise be quadratic in a file where every name is wrong.
const maxComparisons = 300_000

// nearest returns the candidate that is spelled most like name, or "" if none is close.
func (c *checker) nearest(name string, candidates iter.Seq[string]) string {
	const longest = 100
	if len(name) > longest {
		return ""
	}
	best, least := "", 1+len(name)/4
	for candidate := range candidates {
		if c.comparisons++; c.comparisons > maxComparisons {
			return ""
		}
		if len(candidate) > len(name)+least || len(name) > len(candidate)+least {
			continue
		}
		if d := edits(strings.ToLower(name), strings.ToLower(candidate)); d < least || d == least && candidate < best {
			best, least = candidate, d
		}
	}
	return best
}

// edits is the Levenshtein distance.
func edits(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0]++
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
