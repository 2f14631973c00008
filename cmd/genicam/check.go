package main

import "github.com/spf13/cobra"

// PLACEHOLDER: this file is conform's.
func (a *app) checkCommands() []*cobra.Command { return nil }
