package genapi

import (
	"cmp"
	"iter"
	"slices"
	"strings"
)

// findName returns the description's spelling of a name.
func (d *Device) findName(name string) (string, error) {
	all := func(yield func(string) bool) {
		for name := range d.description.Names() {
			if !yield(name) {
				return
			}
		}
	}
	if exact, ok := match(name, all); ok {
		return exact, nil
	}
	features := func(yield func(string) bool) {
		for f := range d.Features(Invisible) {
			if !yield(f.name) {
				return
			}
		}
	}
	if exact, ok := match(name, features); ok {
		return exact, nil
	}
	suggestions := similar(name, features)
	if len(suggestions) == 0 {
		suggestions = similar(name, all)
	}
	return "", &NotFoundError{Name: name, Suggestions: suggestions}
}

// match finds the name as it is, or else the only one that differs in letter case.
func match(name string, names iter.Seq[string]) (found string, ok bool) {
	count := 0
	for candidate := range names {
		if candidate == name {
			return candidate, true
		}
		if strings.EqualFold(candidate, name) && (count == 0 || candidate != found) {
			found = candidate
			count++
		}
	}
	return found, count == 1
}

// similar returns the few names that are closest to a mistyped or partial one.
func similar(name string, names iter.Seq[string]) []string {
	const most, longest = 3, 100
	if name = strings.ToLower(name); len(name) > longest {
		return nil
	}
	type scored struct {
		name  string
		score int
	}
	var found []scored
	tolerance := 1 + len(name)/4
	for candidate := range names {
		lower := strings.ToLower(candidate)
		gap := max(len(lower)-len(name), len(name)-len(lower))
		if gap <= tolerance {
			if distance := editDistance(name, lower); distance <= tolerance && distance < len(name) {
				found = append(found, scored{candidate, distance})
				continue
			}
		}
		if len(name) > 2 && strings.Contains(lower, name) || len(lower) > 3 && strings.HasPrefix(name, lower) {
			found = append(found, scored{candidate, tolerance + gap})
		}
	}
	slices.SortStableFunc(found, func(a, b scored) int { return cmp.Compare(a.score, b.score) })
	var best []string
	for _, s := range found[:min(len(found), most)] {
		if found[0].score > tolerance || s.score == found[0].score {
			best = append(best, s.name)
		}
	}
	return best
}

// editDistance counts insertions, deletions, replacements and swaps of neighbours.
func editDistance(a, b string) int {
	older, above, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		older, above, row = above, row, older
		row[0] = i + 1
		for j := range len(b) {
			replace := above[j]
			if a[i] != b[j] {
				replace++
			}
			row[j+1] = min(replace, above[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}
