package main

import "github.com/spf13/cobra"

// PLACEHOLDER: this file is gencp's.
func (a *app) serialCommands() []*cobra.Command { return nil }
