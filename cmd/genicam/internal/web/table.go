package web

import (
	"context"
	"strings"

	"github.com/genicam-go/genicam/genapi"
)

type tableReply struct {
	CSV string `json:"csv"` // as "genicam table get" writes it
}

func readTable(ctx context.Context, device *genapi.Device, request nameRequest) (tableReply, error) {
	data, err := device.Table(request.Name).Get(ctx)
	if err != nil {
		return tableReply{}, err
	}
	var text strings.Builder
	err = data.WriteCSV(&text)
	return tableReply{text.String()}, err
}
