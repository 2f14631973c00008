package main

import "github.com/spf13/cobra"

// PLACEHOLDER: this file is asciisim's.
func (a *app) tableCommands() []*cobra.Command { return nil }
