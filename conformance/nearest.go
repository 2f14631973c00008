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

// edits counts the letters to add, drop or change, or the pairs to swap, that turn a into b.
func edits(a, b string) int {
	width := len(b) + 1
	cost := make([]int, (len(a)+1)*width)
	for at := range cost {
		i, j := at/width, at%width
		switch {
		case i == 0 || j == 0:
			cost[at] = i + j
		case a[i-1] == b[j-1]:
			cost[at] = cost[at-width-1]
		case i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1]:
			cost[at] = 1 + min(cost[at-2*width-2], cost[at-width], cost[at-1])
		default:
			cost[at] = 1 + min(cost[at-width-1], cost[at-width], cost[at-1])
		}
	}
	return cost[len(cost)-1]
}
