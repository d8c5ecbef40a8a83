mod absent_sections;
mod json_pointers;
mod nested_containers;
mod optional_lists;
mod recursion;
mod report_text_and_json;
mod sign_up_form;
mod wire_names;
