fn main() {
    protobuf_codegen::Codegen::new()
        .pure()
        .include("src")
        .input("src/chain.proto")
        .cargo_out_dir("proto")
        .run_from_script();
}
