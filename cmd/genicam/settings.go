package main

import "github.com/spf13/cobra"

// PLACEHOLDER: this file is settings's.
func (a *app) settingsCommands() []*cobra.Command { return nil }
