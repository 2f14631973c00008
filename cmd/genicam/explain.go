package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/genicam-go/genicam/genapi"
)

func (a *app) explainCommand() *cobra.Command {
	return &cobra.Command{
		Use:               "explain NAME",
		Short:             "Show why a feature has its value, range and access, down to the registers",
		Example:           "  genicam explain OffsetX\n  genicam explain 'Gain[DigitalAll]'",
		Args:              takes(1, 1),
		ValidArgsFunction: a.completeFeatures(nil),
		RunE: func(cmd *cobra.Command, args []string) error {
			device, err := a.device(cmd.Context())
			if err != nil {
				return err
			}
			tree, err := device.Feature(args[0]).Explain(cmd.Context())
			if err != nil {
				return err
			}
			return a.emit(tree, func(w io.Writer) { printExplanation(w, tree, "", "") })
		},
	}
}

// printExplanation writes a node after branch, and the lines below it after indent.
func printExplanation(w io.Writer, e genapi.Explanation, branch, indent string) {
	line := e.Name
	if e.Role != "" {
		line = e.Role + ": " + line
	}
	if e.Value != "" {
		line += " = " + e.Value
	}
	line += "  (" + string(e.Kind)
	if e.Access != "" {
		line += ", " + string(e.Access)
	}
	if e.Repeated {
		line += ", see above"
	}
	fmt.Fprintln(w, branch+printable(line+")"))

	rail := "  "
	if len(e.Children) > 0 {
		rail = "│ "
	}
	if e.Problem != "" {
		fmt.Fprintln(w, indent+rail+"! "+oneLine(e.Problem))
	}
	for _, fact := range e.Facts {
		fmt.Fprintln(w, indent+rail+printable(fact))
	}
	for i, child := range e.Children {
		if i < len(e.Children)-1 {
			printExplanation(w, child, indent+"├─ ", indent+"│  ")
		} else {
			printExplanation(w, child, indent+"└─ ", indent+"   ")
		}
	}
}
