module tiny

go 1.16
