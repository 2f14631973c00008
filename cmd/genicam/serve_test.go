package main

import (
	"bufio"
	"context"
	"io"
	"net/http"
	"regexp"
	"strings"
	"testing"
)

func TestServe(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	output, stdout := io.Pipe()
	ended := make(chan int, 1)
	go func() {
		defer stdout.Close()
		ended <- run(ctx, strings.Fields("serve --device sim:falcon4-86m --listen 127.0.0.1:0 --read-only"), nil, stdout, io.Discard)
	}()
	line, err := bufio.NewReader(output).ReadString('\n')
	if !regexp.MustCompile(`^http://127\.0\.0\.1:[1-9]\d*/\n$`).MatchString(line) {
		t.Fatalf("the first line is %q (%v)", line, err)
	}
	for _, test := range []struct{ route, body, want string }{
		{"explain", `{"name":"Width"}`, `"genicam --device sim:falcon4-86m set Width=10720"`},
		{"write", `{"name":"Width","value":"1024"}`, "--read-only"},
	} {
		response, err := http.Post(strings.TrimSpace(line)+"api/"+test.route, "application/json", strings.NewReader(test.body))
		if err != nil {
			t.Fatal(err)
		}
		got, err := io.ReadAll(response.Body)
		response.Body.Close()
		if !strings.Contains(string(got), test.want) {
			t.Errorf("%s: %s lacks %s (%v)", test.route, got, test.want, err)
		}
	}
	interrupt()
	if status := <-ended; status != 0 {
		t.Errorf("exit status %d after Ctrl-C", status)
	}
}
