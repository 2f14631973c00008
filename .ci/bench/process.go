package main

import (
	"bytes"
	"fmt"
	"os/exec"
	"strings"
)

// usage is what the runs of one command took.
type usage struct {
	output               string
	elapsed, cpu, memory []float64 // ms, ms, MiB
}

// compare runs two commands in turn, so that both meet the same load.
func (b bench) compare(first, second []string) (x, y usage, err error) {
	for run := range b.runs + 1 {
		if run == 1 {
			x, y = usage{}, usage{} // the first round only warms the file cache
		}
		if err := b.measure(&x, first); err != nil {
			return x, y, err
		}
		if err := b.measure(&y, second); err != nil {
			return x, y, err
		}
	}
	return x, y, nil
}

func (b bench) measure(u *usage, command []string) error {
	out, err := output(b.program("measure", command...))
	if err != nil {
		return err
	}
	last := strings.LastIndexByte(out, '\n') + 1
	var elapsed, cpu, memory float64
	if _, err := fmt.Sscan(out[last:], &elapsed, &cpu, &memory); err != nil {
		return fmt.Errorf("measuring %s: %w", command[0], err)
	}
	u.output = strings.TrimSpace(out[:last])
	u.elapsed, u.cpu, u.memory = append(u.elapsed, elapsed/1000), append(u.cpu, cpu/1000), append(u.memory, memory/1024)
	return nil
}

// against gives table cells: both times, their ratio, the ratio of processor
// time, both peaks of memory and their ratio.
func (u usage) against(base usage) string {
	pair := func(a, b []float64) string {
		return fmt.Sprintf("%.1f | %.1f | %.2f", median(a), median(b), median(a)/median(b))
	}
	return fmt.Sprintf("%s | %.2f | %s", pair(u.elapsed, base.elapsed), median(u.cpu)/median(base.cpu), pair(u.memory, base.memory))
}

func output(command []string) (string, error) {
	var stderr bytes.Buffer
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Env, cmd.Stderr = []string{}, &stderr // no GENICAM_DEVICE, GOGC or ARV_DEBUG
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s", strings.Join(command, " "), err, &stderr)
	}
	return strings.TrimSpace(string(out)), nil
}
