package main

import "github.com/spf13/cobra"

// PLACEHOLDER: this file is falcon's.
func (a *app) fileCommands() []*cobra.Command { return nil }
