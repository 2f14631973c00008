package main

import "github.com/spf13/cobra"

// PLACEHOLDER: this file is web's.
func (a *app) serveCommands() []*cobra.Command { return nil }
