param($Source,$Manifest)
